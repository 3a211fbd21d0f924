package org.necessity.bytecode.java.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.necessity.bytecode.java.load.ClassPath;

/** The part of the JDK that clients may use: nothing in it reaches beyond the heap. */
final class JdkApi {
  /**
   * A type, then its members: a name alone stands for all its overloads. A written client may use
   * those marked {@code ?}, but the search gains nothing by them. Where several types can be built
   * for a parameter, the search builds the first. What this JDK lacks is skipped.
   */
  private static final String TABLE =
      """
      java.util.ArrayList new() new(Collection)
      java.util.LinkedHashSet new() new(Collection)
      java.util.LinkedHashMap new()
      java.util.TreeSet new()
      java.util.TreeMap new()
      java.util.HashSet new()
      java.util.HashMap new()
      java.util.ArrayDeque new()
      java.util.LinkedList new()
      java.util.PriorityQueue new()
      java.util.Vector new() elements
      java.util.Stack new() pop
      java.util.Hashtable new()
      java.util.Properties new() setProperty
      java.util.concurrent.ConcurrentHashMap new()
      java.util.concurrent.CopyOnWriteArrayList new()
      java.util.AbstractMap$SimpleEntry new(Object,Object)
      java.util.Arrays asList copyOf(byte[],int) copyOf(char[],int) copyOf(short[],int) \
      copyOf(int[],int) copyOf(long[],int) copyOf(double[],int) copyOf(Object[],int)
      java.lang.Iterable iterator forEach spliterator
      java.util.Collection add addAll remove removeAll retainAll removeIf clear contains ?size ?isEmpty ?containsAll \
      toArray() toArray(Object[]) stream
      java.util.List get set add(int,Object) addAll(int,Collection) remove(int) replaceAll sort \
      subList listIterator ?indexOf ?lastIndexOf ?of ?copyOf
      java.util.Set ?of ?copyOf
      java.util.Queue offer poll peek element remove()
      java.util.Deque addFirst addLast offerFirst offerLast pollFirst pollLast removeFirst \
      removeLast removeFirstOccurrence removeLastOccurrence push pop descendingIterator \
      getFirst getLast peekFirst peekLast
      java.util.concurrent.BlockingQueue drainTo(Collection)
      java.util.SortedSet first last headSet tailSet subSet comparator
      java.util.NavigableSet pollFirst pollLast descendingSet descendingIterator floor ceiling \
      lower higher \
      headSet(Object,boolean) tailSet(Object,boolean) subSet(Object,boolean,Object,boolean)
      java.util.SequencedCollection reversed addFirst addLast removeFirst removeLast getFirst getLast
      java.util.Map get put putAll putIfAbsent remove replace replaceAll clear compute \
      computeIfAbsent computeIfPresent merge keySet values entrySet forEach getOrDefault \
      ?containsKey ?containsValue ?size ?isEmpty ?of ?copyOf ?entry
      java.util.SortedMap firstKey lastKey headMap tailMap subMap comparator
      java.util.NavigableMap firstEntry lastEntry floorEntry ceilingEntry lowerEntry higherEntry \
      pollFirstEntry pollLastEntry descendingMap navigableKeySet descendingKeySet \
      headMap(Object,boolean) tailMap(Object,boolean) subMap(Object,boolean,Object,boolean)
      java.util.SequencedMap reversed firstEntry lastEntry pollFirstEntry pollLastEntry putFirst \
      putLast sequencedKeySet sequencedValues sequencedEntrySet
      java.util.Map$Entry getKey getValue setValue
      java.util.Iterator hasNext next remove forEachRemaining
      java.util.ListIterator previous set add ?hasPrevious ?nextIndex
      java.util.Enumeration hasMoreElements nextElement
      java.util.Spliterator tryAdvance trySplit forEachRemaining
      java.util.stream.Stream iterator toArray() findFirst ?toList
      java.util.Optional of empty get ?ofNullable ?isPresent ?orElse
      java.lang.StringBuilder new(String) append(String) setLength setCharAt reverse ?new() \
      ?append(char) ?insert(int,String) ?delete ?deleteCharAt ?length ?toString
      java.lang.StringBuffer ?new() new(String) append(String) setLength setCharAt reverse
      java.util.Date new(long) setTime ?getTime
      java.util.GregorianCalendar new(int,int,int)
      java.util.Calendar getTime getTimeZone setTimeInMillis
      java.util.SimpleTimeZone new(int,String)
      java.util.TimeZone setRawOffset setID
      java.util.BitSet new() set(int) flip(int) clear() ?clear(int) ?get(int)
      java.nio.ByteBuffer allocate wrap(byte[]) array get() put(byte) put(int,byte) duplicate \
      slice() ?get(int) ?asReadOnlyBuffer ?putInt ?putLong
      java.nio.CharBuffer allocate wrap(char[]) array get() put(char) put(int,char) duplicate
      java.nio.ShortBuffer allocate wrap(short[]) array get() put(short) put(int,short) duplicate
      java.nio.FloatBuffer allocate wrap(float[]) array get() put(float) put(int,float) duplicate
      java.nio.IntBuffer allocate wrap(int[]) array get() put(int) put(int,int) duplicate
      java.nio.LongBuffer allocate wrap(long[]) array get() put(long) put(int,long) duplicate
      java.nio.DoubleBuffer allocate wrap(double[]) array get() put(double) put(int,double) duplicate
      java.nio.Buffer position(int) limit(int) flip clear ?rewind ?remaining
      java.util.concurrent.atomic.AtomicBoolean new(boolean) get set
      java.util.concurrent.atomic.AtomicInteger new(int) get set ?new() ?incrementAndGet \
      ?decrementAndGet ?addAndGet
      java.util.concurrent.atomic.AtomicLong new(long) get set ?new() ?incrementAndGet \
      ?decrementAndGet ?addAndGet
      java.util.concurrent.atomic.AtomicReference new(Object) get set
      java.util.concurrent.atomic.AtomicIntegerArray new(int[]) get set
      java.util.concurrent.atomic.AtomicLongArray new(long[]) get set
      java.util.concurrent.atomic.AtomicReferenceArray new(Object[]) get set
      java.util.concurrent.atomic.LongAdder new() add
      java.io.ByteArrayInputStream new(byte[])
      java.io.ByteArrayOutputStream new() reset write(int)
      java.io.StringReader new(String)
      java.io.StringWriter new() getBuffer
      java.math.BigDecimal valueOf(long)
      java.math.BigInteger valueOf(long)
      java.time.Duration ofSeconds(long)
      java.time.Instant ofEpochSecond(long)
      java.time.LocalDate ofEpochDay
      java.time.ZoneOffset UTC
      java.util.UUID new(long,long)
      java.util.Locale ROOT
      java.nio.charset.StandardCharsets UTF_8
      java.lang.Runnable run
      java.util.Comparator compare
      java.util.concurrent.Callable call
      java.util.function.Supplier get
      java.util.function.Consumer accept
      java.util.function.BiConsumer accept
      java.util.function.Function apply
      java.util.function.BiFunction apply
      java.util.function.Predicate test
      java.util.function.IntSupplier getAsInt
      java.util.function.IntConsumer accept
      java.util.function.LongConsumer accept
      """;

  /** The abstract classes of the JDK that a client may extend. */
  static final Set<String> EXTENSIBLE =
      Set.of(
          "java.io.InputStream",
          "java.io.OutputStream",
          "java.io.Reader",
          "java.io.Writer",
          "java.lang.Number",
          "java.lang.Object",
          "java.time.Clock",
          "java.util.AbstractCollection",
          "java.util.AbstractList",
          "java.util.AbstractMap",
          "java.util.AbstractQueue",
          "java.util.AbstractSet");

  static final Map<Class<?>, List<Action>> ACTIONS = read(TABLE.replace("?", ""));
  static final Map<Class<?>, List<Action>> SEARCHED = read(TABLE);

  private JdkApi() {}

  private static Map<Class<?>, List<Action>> read(String table) {
    Map<Class<?>, List<Action>> actions = new LinkedHashMap<>();
    for (String line : table.lines().toList()) {
      List<String> words = List.of(StringUtils.split(line));
      ClassPath.jdkClass(words.get(0))
          .ifPresent(
              type -> actions.put(type, listed(type, Set.copyOf(words.subList(1, words.size())))));
    }
    return Collections.unmodifiableMap(actions);
  }

  private static List<Action> listed(Class<?> type, Set<String> members) {
    List<Executable> executables = new ArrayList<>(List.of(type.getConstructors()));
    executables.addAll(List.of(type.getMethods()));
    executables.removeIf(member -> !isListed(member, members));
    return Members.actions(
        type,
        executables,
        Arrays.stream(type.getFields())
            .filter(field -> members.contains(field.getName()))
            .toList());
  }

  private static boolean isListed(Executable member, Set<String> members) {
    String name = member instanceof Method ? member.getName() : "new";
    StringJoiner signature = new StringJoiner(",", name + "(", ")");
    for (Class<?> param : member.getParameterTypes()) {
      signature.add(param.getSimpleName());
    }
    return members.contains(name) || members.contains(signature.toString());
  }
}
