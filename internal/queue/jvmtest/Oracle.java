import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import javax.tools.*;

/**
 * Does one job for each line of a file, and prints one line for each. The fields of a line are parted by tabs.
 *
 * <pre>
 * compile FOLDER                 ok, or the first error
 * print FOLDER CLASS             what CLASS.run() prints, with \n for each line end
 * run FOLDER ROLES LETTERS       ok, or the kind of the first fault and where it was
 * </pre>
 *
 * A subject that exits or never ends takes the process with it, after its line is printed.
 */
public class Oracle {
  static final PrintStream answers = new PrintStream(System.out, true, java.nio.charset.StandardCharsets.UTF_8);
  static final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  static volatile String onExit;

  public static void main(String[] args) throws Exception {
    System.setOut(new PrintStream(printed, true, "UTF-8"));
    System.setErr(System.out);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> answers.println(onExit)));
    ExecutorService worker = Executors.newSingleThreadExecutor();
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] job = line.split("\t", -1);
      Future<String> answer = worker.submit(() -> answer(job));
      try {
        while (!waitFor(answer)) {}
      } catch (ExecutionException ours) {
        answers.println("@broken " + ours.getCause() + " " + ours.getCause().getCause());
      }
    }
    Runtime.getRuntime().halt(0);
  }

  static volatile long operations;
  static volatile boolean inSubject;

  /** Goes by whether the subject gets any further, so that a slow machine is not taken for an endless loop. */
  static boolean waitFor(Future<String> answer) throws Exception {
    long before = operations, busy = cpuOfWorker();
    try {
      answers.println(answer.get(300, TimeUnit.MILLISECONDS));
      return true;
    } catch (TimeoutException late) {
      if (inSubject && operations == before && cpuOfWorker() - busy > 50_000_000 && ++stalls >= 4) {
        answers.println("no-end");
        Runtime.getRuntime().halt(0);
      } else if (operations != before) stalls = 0;
      return false;
    }
  }

  static int stalls;
  static volatile long workerId = Thread.currentThread().getId();

  static long cpuOfWorker() { return java.lang.management.ManagementFactory.getThreadMXBean().getThreadCpuTime(workerId); }

  static String answer(String[] job) throws Exception {
    workerId = Thread.currentThread().getId();
    stalls = 0;
    Path classes = Path.of(job[1], "classes");
    if (job[0].equals("compile")) return compile(Path.of(job[1]), classes);
    if (job[0].equals("print")) {
      printed.reset();
      Method run = loader(classes).loadClass(job[2]).getDeclaredMethod("run");
      run.setAccessible(true);
      run.invoke(null);
      return printed.toString("UTF-8").replace("\n", "\\n");
    }
    ClassLoader shared = loader(classes);
    for (String letters : job[3].split(";", -1)) {
      String verdict = new Subject(job[2], shared, classes).run(letters);
      if (!verdict.equals("ok")) return verdict;
    }
    return "ok";
  }

  static ClassLoader loader(Path classes) throws Exception { return new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader()); }

  static final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  static final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, java.nio.charset.StandardCharsets.UTF_8);

  static String compile(Path folder, Path classes) throws Exception {
    Files.createDirectories(classes);
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    File[] sources = folder.toFile().listFiles((in, name) -> name.endsWith(".java"));
    compiler.getTask(null, files, found, List.of("-d", classes.toString(), "-proc:none", "-nowarn"), null, files.getJavaFileObjects(sources)).call();
    for (Diagnostic<?> d : found.getDiagnostics())
      if (d.getKind() == Diagnostic.Kind.ERROR) return "line " + d.getLineNumber() + ": " + d.getMessage(Locale.ROOT).replace('\n', ' ');
    return "ok";
  }

  /** A queue, called by reflection beside a model. */
  static class Subject {
    /** Elements are far from any count or index that a message might print. */
    static final int FIRST = 7000;

    final Map<String, String> roles = new HashMap<>();
    final Deque<Integer> model = new ArrayDeque<>();
    Class<?> type;
    Object queue;
    int added;

    Subject(String spelled, ClassLoader shared, Path classes) throws Exception {
      for (String role : spelled.split(",")) roles.put(role.split(":")[0], role.split(":")[1]);
      type = shared.loadClass(roles.get("state"));
      if (Arrays.stream(type.getDeclaredFields()).anyMatch(f -> Modifier.isStatic(f.getModifiers()))) type = loader(classes).loadClass(roles.get("state"));
    }

    String run(String letters) throws Exception {
      int at = 0;
      try {
        inSubject = true;
        onExit = "wrong-result exit";
        queue = make(type, Integer.parseInt(roles.getOrDefault("capacity", "5")), Integer.parseInt(roles.getOrDefault("arguments", "0")));
        if (roles.containsKey("setup")) call("setup", Integer.parseInt(roles.getOrDefault("capacity", "5")));
        for (char letter : letters.toCharArray()) {
          at++;
          operations++;
          printed.reset();
          onExit = letter == '!' || letter == 'E' && isFull() ? "ok" : "wrong-result exit";
          if (!goesWell(letter)) return "wrong-result " + at + " of " + letters;
        }
        return "ok";
      } catch (InvocationTargetException e) {
        return kind(e.getCause()) + " " + at + " of " + letters + ": " + e.getCause();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        return kind(e) + " " + at + " of " + letters + ": " + e;
      } finally {
        inSubject = false;
      }
    }

    static String kind(Throwable thrown) {
      if (thrown instanceof NullPointerException) return "null-dereference";
      if (thrown instanceof IndexOutOfBoundsException) return "out-of-bounds";
      return thrown instanceof VirtualMachineError ? "no-end" : "wrong-result";
    }

    boolean goesWell(char letter) throws Exception {
      switch (letter) {
        case 'E': return add("enqueue", FIRST + ++added, false);
        case 'P': return add("push_front", FIRST + ++added, true);
        case '-': return add("enqueue", -1, false);
        case '0': case '1': case '2': return add("enqueue", letter - '0', false);
        case 'D': return model.isEmpty() || gives("dequeue", model.removeFirst());
        case 'B': return model.isEmpty() || gives("pop_back", model.removeLast());
        case 'F': return model.isEmpty() || !roles.containsKey("front") || gives("front", model.getFirst());
        case 'Y': return !roles.containsKey("empty") || call("empty", 0).equals(model.isEmpty());
        case 'N': return !roles.containsKey("size") || ((Number) call("size", 0)).intValue() == model.size();
        case 'W': return model.isEmpty() ? mayDecline("display") : showsAll();
        case '!': return !model.isEmpty() || mayDecline("dequeue");
        case 'K':
          Constructor<?> copier = type.getDeclaredConstructor(type);
          copier.setAccessible(true);
          queue = copier.newInstance(queue);
          return true;
        case 'C':
          boolean wasEmpty = model.isEmpty();
          model.clear();
          return wasEmpty ? mayDecline("clear") : call("clear", 0) != this;
        default: return true;
      }
    }

    /** An exception that the subject's own code throws is its guard. One that the JVM throws at it is a fault. */
    boolean mayDecline(String role) throws Exception {
      try {
        call(role, 0);
      } catch (InvocationTargetException e) {
        String says = "" + e.getCause().getMessage();
        if (says.startsWith("Cannot ") && says.contains(" because ") || says.contains("out of bounds for length") || e.getCause() instanceof VirtualMachineError) throw e;
      }
      return true;
    }

    boolean isFull() { return roles.containsKey("room") && (roles.containsKey("linear") ? accepted : model.size()) >= Integer.parseInt(roles.get("room")); }

    int accepted;

    boolean add(String role, int element, boolean atFront) throws Exception {
      if (isFull()) {
        try {
          if (!roles.containsKey("full") || !call("full", 0).equals(true)) call(role, element);
        } catch (InvocationTargetException e) {
          if (("" + e.getCause().getMessage()).contains("out of bounds for length")) throw e;
        }
        return true;
      }
      call(role, element);
      accepted++;
      return atFront ? model.offerFirst(element) : model.offerLast(element);
    }

    boolean gives(String role, int element) throws Exception {
      if (role.equals("dequeue") && !answers(method(role)) && roles.containsKey("front") && !shown(call("front", 0), 2).contains(element)) return false;
      printed.reset();
      Object result = call(role, 0);
      List<Integer> shown = shown(result, 2);
      return answers(method(role)) ? shown.contains(element) : shown.contains(element) || shown.stream().noneMatch(n -> n > FIRST) && !role.equals("front");
    }

    static boolean answers(Method m) { return m.getReturnType() != void.class && m.getReturnType() != boolean.class; }

    boolean showsAll() throws Exception {
      Object result = call("display", 0);
      if (result instanceof Iterator) {
        List<Integer> given = new ArrayList<>();
        for (Iterator<?> each = (Iterator<?>) result; each.hasNext() && given.size() <= model.size(); ) given.add(shown(each.next(), 2).stream().findFirst().orElse(0));
        return given.equals(new ArrayList<>(model));
      }
      return shown(result, 0).containsAll(model);
    }

    /** Returns the numbers in a result, or else in what was printed. */
    List<Integer> shown(Object result, int depth) throws Exception {
      List<Integer> numbers = new ArrayList<>();
      if (result instanceof Optional) return shown(((Optional<?>) result).orElse(null), depth);
      if (result != null && depth > 0 && result.getClass().getClassLoader() == type.getClassLoader()) {
        for (Class<?> c = result.getClass(); c != Object.class && c != Record.class; c = c.getSuperclass())
          for (Field f : c.getDeclaredFields()) {
            f.setAccessible(true);
            if (!f.getType().isInstance(result) || f.getType() == Object.class) numbers.addAll(f.get(result) == null ? List.of() : shown(f.get(result), depth - 1));
          }
        return numbers;
      }
      String text = result == null || result instanceof Boolean ? printed.toString("UTF-8") : result.toString();
      for (char c : text.toCharArray()) if (c > FIRST && c < 2 * FIRST) numbers.add((int) c);
      for (java.util.regex.Matcher m = NUMBER.matcher(text); m.find(); ) numbers.add(Integer.parseInt(m.group()));
      return numbers;
    }

    static final java.util.regex.Pattern NUMBER = java.util.regex.Pattern.compile("[78]\\d{3}|(?<![\\d.])-?\\d{1,3}(?!\\d)");

    Method method(String role) {
      int wanted = role.equals("enqueue") || role.equals("push_front") ? 1 : 0;
      for (Class<?> c = type; ; c = c.getSuperclass()) {
        Optional<Method> best = Arrays.stream(c.getDeclaredMethods()).filter(m -> m.getName().equals(roles.get(role)) && !m.isBridge())
            .min(Comparator.comparingInt(m -> 2 * Math.abs(m.getParameterCount() - wanted) + (Modifier.isPrivate(m.getModifiers()) ? 1 : 0)));
        if (best.isPresent()) return best.get();
      }
    }

    Object call(String role, int number) throws Exception {
      Method m = method(role);
      m.setAccessible(true);
      return m.invoke(queue, arguments(m, number));
    }

    Object[] arguments(Executable callee, int number) throws Exception {
      List<Object> all = new ArrayList<>();
      for (Class<?> t : callee.getParameterTypes()) all.add(t == type ? queue : t == callee.getDeclaringClass() ? null : valueOf(t, number));
      return all.toArray();
    }

    Object valueOf(Class<?> t, int n) throws Exception {
      if (t == String.class) return "" + n;
      if (t == char.class || t == Character.class) return (char) n;
      if (t == Long.class) return (long) n;
      if (t == Double.class) return (double) n;
      if (t == boolean.class) return false;
      return t.isPrimitive() || t.isInstance(n) ? (Object) n : make(t, n, 9);
    }

    /** Takes the constructor whose number of parameters is nearest to that wanted. */
    Object make(Class<?> t, int number, int wanted) throws Exception {
      Constructor<?> nearest = Arrays.stream(t.getDeclaredConstructors()).filter(c -> !List.of(c.getParameterTypes()).equals(List.of(t)))
          .min(Comparator.comparingInt(c -> Math.abs(c.getParameterCount() - wanted))).get();
      nearest.setAccessible(true);
      return nearest.newInstance(arguments(nearest, number));
    }
  }
}
