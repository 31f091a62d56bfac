struct Parcel {
    int label;
    Parcel(int label = 0) : label(label) {}
    Parcel(const Parcel& other) { label = other.label; }
    Parcel& operator=(const Parcel& other) { return *this; }
    ~Parcel() {}
};
class Belt {
    struct Tray { Parcel parcel; Tray* next = nullptr; };
    Tray *out = nullptr, *in = nullptr;
public:
    void enqueue(Parcel parcel) {
        in = (out ? in->next : out) = new Tray;
        in->parcel = parcel;
    }
    Parcel dequeue() {
        Tray* tray = out;
        Parcel parcel = tray->parcel;
        out = tray->next;
        delete tray;
        return parcel;
    }
};

// Expect: wrong-result after ED; mend 13: enqueue makes n1 here
#ifdef NATIVE
Belt q;
#define ENQUEUE q.enqueue(Parcel(v))
#define DEQUEUE v = q.dequeue().label
#endif
