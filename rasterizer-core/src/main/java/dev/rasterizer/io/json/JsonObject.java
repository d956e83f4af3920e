package dev.rasterizer.io.json;

import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one object's keys. It remembers every key it is asked for, present or not, so a format's
 * known keys are written only once: in the code that reads them. It belongs to one thread.
 */
public final class JsonObject {
  private final Json json;
  private final Map<String, Member> members;
  private final Set<String> asked = new LinkedHashSet<>();

  JsonObject(Json json, Map<String, Member> members) {
    this.json = json;
    this.members = members;
  }

  /** Returns the object as a value, to blame it for something. */
  public Json json() {
    return json;
  }

  /** Returns the keys in the order they were written. */
  public List<String> keys() {
    return new ArrayList<>(members.keySet());
  }

  /** Returns a key's value, or null if the key is absent. */
  public @Nullable Json find(String key) {
    asked.add(key);
    Member member = members.get(key);
    return member == null ? null : member.value();
  }

  /** Counts a key as known without reading it. */
  public void allow(String key) {
    asked.add(key);
  }

  public boolean has(String key) {
    return find(key) != null;
  }

  /** Returns the value of a key that must be there. */
  public Json get(String key) {
    Json value = find(key);
    if (value == null) {
      throw missing(key);
    }
    return value;
  }

  public double number(String key, double absent) {
    Json value = find(key);
    return value == null ? absent : value.number();
  }

  public double number(String key, double absent, double min, double max) {
    Json value = find(key);
    return value == null ? absent : value.number(min, max);
  }

  public double positive(String key, double absent) {
    Json value = find(key);
    return value == null ? absent : value.positive();
  }

  public int integer(String key, int absent) {
    Json value = find(key);
    return value == null ? absent : value.integer();
  }

  public int integer(String key, int absent, int min, int max) {
    Json value = find(key);
    return value == null ? absent : value.integer(min, max);
  }

  public boolean bool(String key, boolean absent) {
    Json value = find(key);
    return value == null ? absent : value.bool();
  }

  public String string(String key, String absent) {
    Json value = find(key);
    return value == null ? absent : value.string();
  }

  public Vec3 vec3(String key, Vec3 absent) {
    Json value = find(key);
    return value == null ? absent : value.vec3();
  }

  /** Returns the constant that a key's value names in camel case. */
  public <E extends Enum<E>> E choice(String key, E absent, E[] constants) {
    Json value = find(key);
    return value == null ? absent : value.choice(constants);
  }

  /** Returns a key's list, which is empty if the key is absent. */
  public List<Json> list(String key) {
    Json value = find(key);
    return value == null ? List.of() : value.list();
  }

  /** Returns a reader of a key's object, which is empty if the key is absent. */
  public JsonObject object(String key) {
    Json value = find(key);
    return value == null ? json.emptyObject() : value.object();
  }

  /** Fails at the first key that this reader has not been asked for. Call it last. */
  public void rejectUnknownKeys() {
    for (Map.Entry<String, Member> entry : members.entrySet()) {
      if (!asked.contains(entry.getKey())) {
        throw unknown(entry.getKey(), entry.getValue(), asked);
      }
    }
  }

  /** A missing key is most often a misspelt one, and then the misspelling is the fault to show. */
  private InputException missing(String key) {
    for (Map.Entry<String, Member> entry : members.entrySet()) {
      if (!asked.contains(entry.getKey()) && Spelling.isSlipFor(entry.getKey(), key)) {
        return unknown(entry.getKey(), entry.getValue(), List.of(key));
      }
    }
    return json.error(json.subject() + " needs the key \"" + key + "\"");
  }

  private InputException unknown(String key, Member member, Collection<String> known) {
    String nearest = Spelling.nearest(key, known);
    String place = json.path().isEmpty() ? "" : " in " + json.path();
    String hint =
        nearest == null
            ? "the keys here are " + String.join(", ", known)
            : "did you mean \"" + nearest + "\"?";
    return new InputException(
        json.document().where(member.keyOffset()),
        "unknown key " + Json.quoted(key) + place + "; " + hint);
  }
}
