template <typename T>
class Q {
    struct node { T datum; node* nxt; node(const T& d, node* n = 0) : datum(d), nxt(n) {} };
    node* hd = 0;
    node* tl = 0;
public:
    void push(const T& d) { if (hd) tl = tl->nxt = new node(d); else hd = tl = new node(d); }
    const T& pop() { node* n = hd; const T& d = n->datum; hd = n->nxt; delete n; return d; }
};

// Expect: use-after-free after ED; mend 8: pop frees n1 here
#ifdef NATIVE
Q<int> q;
#define ENQUEUE q.push(v)
#define DEQUEUE v = q.pop()
#endif
