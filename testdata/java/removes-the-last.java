import java.util.ArrayList;
public class Queue {
  ArrayList<Integer> items = new ArrayList<>();
  void enqueue(int x) { items.add(x); }
  void dequeue() { items.remove(items.size() - 1); }
  void peek() { System.out.println(items.get(0)); }
}

// Expect: wrong-result after EEDD; mend 5: dequeue takes 2 out here, though it is 1
