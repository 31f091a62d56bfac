import java.util.*;

class QueueOfStacks {
    private final Deque<Integer> in = new ArrayDeque<>();
    private final Stack<Integer> out = new Stack<>();

    void push(int x) { in.push(x); }

    int pop() {
        peek();
        return out.pop();
    }

    int peek() {
        if (out.empty())
            while (!in.isEmpty()) out.push(in.pop());
        return out.peek();
    }

    boolean empty() { return in.isEmpty() && out.isEmpty(); }
}

// Expect: ok
