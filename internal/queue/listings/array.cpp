// Order: 7
// Interval: [front, rear)

template <typename T>
class Queue {
  static const int N = 8;
  T data[N];
  int front;
  int rear;

public:
  Queue() {
    front = 0;
    rear = 0;
  }

  bool enqueue(const T& item) {
    if ((rear + 1) % N == front)
      return false;
    data[rear] = item;
    rear = (rear + 1) % N;
    return true;
  }

  void dequeue() {
    front = (front + 1) % N;
  }

  const T& peek() const {
    return data[front];
  }

  bool empty() const {
    return front == rear;
  }

  ~Queue() {
  }
};
