// The class declares take, but the method defined below is dequeue. No compiler accepts this.
class Rota {
    struct Turn { int who; Turn *after; };
    Turn *now = nullptr, *last = nullptr;
public:
    void enqueue(int who);
    int take();
};

void Rota::enqueue(int who) {
    Turn *t = new Turn{who, nullptr};
    if (now) last->after = t; else now = t;
    last = t;
}

int Rota::dequeue() {
    if (!now) return -1;
    Turn t = *now;
    delete now;
    now = t.after;
    if (!now) last = nullptr;
    return t.who;
}
// Expect: ok; warns of does not declare
// No compiler takes this file.
