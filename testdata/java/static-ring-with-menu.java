import java.util.Scanner;

public class Counter {
    static final int ROOM = 4;
    static int[] tickets = new int[ROOM];
    static int first, waiting;

    static void insert(int ticket) {
        if (waiting == ROOM) {
            System.out.println("No room");
            return;
        }
        tickets[(first + waiting) % ROOM] = ticket;
        waiting++;
    }

    static int delete() {
        if (waiting == 0) return -1;
        int ticket = tickets[first];
        first = (first + 1) % ROOM;
        waiting--;
        return ticket;
    }

    static void show() {
        for (int i = 0; i < waiting; i++) System.out.printf("%d ", tickets[(first + i) % ROOM]);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        while (true) {
            switch (in.nextInt()) {
                case 1 -> insert(in.nextInt());
                case 2 -> System.out.println(delete());
                default -> show();
            }
        }
    }
}

// Expect: ok
