// The links own their nodes; the plain pointer to the last one is never reset.
#include <memory>

class Playlist {
    struct Song { int id; std::unique_ptr<Song> after; };
    std::unique_ptr<Song> playing;
    Song *newest = nullptr;

public:
    void enqueue(int id) {
        std::unique_ptr<Song> &hook = newest ? newest->after : playing;
        hook = std::make_unique<Song>();
        hook->id = id;
        newest = hook.get();
    }
    int dequeue() {
        int id = playing->id;
        playing = std::move(playing->after);
        return id;
    }
};
// Expect: use-after-free after EDE; mend 18: dequeue frees n1 here and leaves newest pointing to it
#ifdef NATIVE
Playlist* q;
#define SETUP q = new Playlist
#define ENQUEUE q->enqueue(v)
#define DEQUEUE v = q->dequeue()
#endif
