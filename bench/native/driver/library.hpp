// The standard library's queue, under the names of a listing.
#include <queue>

template <typename T>
struct Queue : std::queue<T> {
  void enqueue(const T& item) { this->push(item); }
  void dequeue() { this->pop(); }
};
