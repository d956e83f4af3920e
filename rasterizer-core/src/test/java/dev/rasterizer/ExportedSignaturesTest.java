package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Makes any change to the exported API show up as a change to a file. */
class ExportedSignaturesTest {
  private static final Path SOURCES = Path.of("src/main/java");
  private static final Path RECORD = Path.of("src/test/resources/exported-signatures.txt");
  private static final String UPDATE = "rasterizer.updateSignatures";

  /** Compilers differ on whether records and enums declare these, and on their modifiers. */
  private static final Set<String> INHERITED = Set.of("equals", "hashCode", "toString");

  @Test
  void theSignaturesAreThoseRecorded() throws Exception {
    List<String> signatures = signatures();
    if (Boolean.getBoolean(UPDATE)) {
      Files.writeString(RECORD, String.join("\n", signatures) + "\n");
    }
    assertThat(signatures)
        .as("a lost line breaks users; record additions with -D%s=true", UPDATE)
        .containsExactlyElementsOf(Files.readAllLines(RECORD));
  }

  @Test
  void noSignatureNamesATypeThatUsersCannotReach() throws Exception {
    Set<String> reachable = new TreeSet<>();
    exportedTypes().forEach(type -> reachable.add(type.getName()));
    List<String> named = matches("((?:[a-z0-9]+\\.)+[A-Z][\\w$]*)", String.join(" ", signatures()));
    assertThat(named).filteredOn(name -> !name.startsWith("java.")).isSubsetOf(reachable);
  }

  private static List<String> signatures() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : exportedTypes()) {
      lines.add(declaration(type));
      members(type).forEach(member -> lines.add("  " + member));
    }
    return lines;
  }

  private static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
    Set<String> names = new TreeSet<>();
    String module = Files.readString(SOURCES.resolve("module-info.java"));
    for (String exported : matches("exports ([\\w.]+);", module)) {
      try (Stream<Path> files = Files.list(SOURCES.resolve(exported.replace('.', '/')))) {
        files
            .flatMap(file -> matches("^(\\w+)\\.java$", file.getFileName().toString()).stream())
            .forEach(name -> names.add(exported + "." + name));
      }
    }
    List<Class<?>> types = new ArrayList<>();
    for (String name : names) {
      addIfPublic(Class.forName(name), types);
    }
    types.sort((a, b) -> a.getName().compareTo(b.getName()));
    return types;
  }

  private static void addIfPublic(Class<?> type, List<Class<?>> types) {
    if (isVisible(type.getModifiers())) {
      types.add(type);
      Arrays.stream(type.getDeclaredClasses()).forEach(nested -> addIfPublic(nested, types));
    }
  }

  private static String declaration(Class<?> type) {
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      parents.add(0, type.getSuperclass());
    }
    String components =
        type.isRecord()
            ? Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList() + ""
            : "";
    String kind =
        type.isInterface() ? "interface" : Modifier.isFinal(type.getModifiers()) ? "final" : "open";
    return (type.isSealed() ? "sealed " : "")
        + (kind + " " + type.getName() + components)
        + (parents.isEmpty() ? "" : " : " + parents.stream().map(Type::getTypeName).toList());
  }

  private static Set<String> members(Class<?> type) {
    Set<String> members = new TreeSet<>();
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        members.add(local(field.toGenericString(), type));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        members.add(constructor.toGenericString());
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method.getModifiers())
          && !method.isSynthetic()
          && !INHERITED.contains(method.getName())) {
        members.add(local(method.toGenericString(), type));
      }
    }
    return members;
  }

  private static String local(String member, Class<?> owner) {
    return member.replace(" " + owner.getName() + ".", " ");
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
