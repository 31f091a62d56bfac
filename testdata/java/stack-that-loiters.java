public class PlateStack {
    private final String[] plates;
    private int top;

    public PlateStack(int room) { plates = new String[room]; }

    public void push(String plate) {
        if (top == plates.length) throw new IllegalStateException("too tall");
        plates[top++] = plate;
    }

    public String pop() {
        if (top == 0) throw new IllegalStateException("no plate");
        return plates[--top];
    }
}

// Expect: ok; warns of within reach
