package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.syntax.Type;

/**
 * A field of an object, or a part of one that is reached by keys. It holds a value, or is a map.
 *
 * @param cells what has been written in the whole field, by its keys; a plain field has no keys
 */
record Place(Map<List<Object>, History> cells, List<Object> keys, Type type) {
  static Place field(Type type) {
    return new Place(new LinkedHashMap<>(2), List.of(), type);
  }

  Type.MapOf mapType() {
    return (Type.MapOf) type;
  }

  Place entry(Object key) {
    List<Object> longer = new ArrayList<>(keys);
    longer.add(key);
    return new Place(cells, longer, mapType().value());
  }

  /** The value here or, for a map, the place itself. */
  Object read(int time) {
    if (type instanceof Type.MapOf) {
      return this;
    }
    History cell = cells.get(keys);
    Object value = cell == null ? null : cell.at(time);
    return value == null ? Values.initial(type) : value;
  }

  void write(int time, Object value) {
    History cell = cells.get(keys);
    if (cell == null) {
      cell = new History();
      cells.put(keys, cell);
    }
    cell.set(time, value.equals(Values.initial(type)) ? null : value);
  }

  /** The entries of this map that are not the default, each by its keys from here down. */
  Map<List<Object>, Object> entries(int time) {
    Map<List<Object>, Object> entries = new LinkedHashMap<>();
    for (Map.Entry<List<Object>, History> cell : cells.entrySet()) {
      List<Object> path = cell.getKey();
      Object value = cell.getValue().at(time);
      if (value != null && path.subList(0, keys.size()).equals(keys)) {
        entries.put(path.subList(keys.size(), path.size()), value);
      }
    }
    return entries;
  }
}
