// Order: 8
// Interval: [front, rear)

template <typename T>
class Queue {
  T* data;
  int capacity;
  int front;
  int rear;

  void grow() {
    T* bigger = new T[2 * capacity];
    int n = 0;
    for (int i = front; i != rear; i = (i + 1) % capacity)
      bigger[n++] = data[i];
    delete[] data;
    data = bigger;
    capacity = 2 * capacity;
    front = 0;
    rear = n;
  }

public:
  Queue() {
    capacity = 4;
    data = new T[capacity];
    front = 0;
    rear = 0;
  }

  void enqueue(const T& item) {
    if ((rear + 1) % capacity == front)
      grow();
    data[rear] = item;
    rear = (rear + 1) % capacity;
  }

  void dequeue() {
    front = (front + 1) % capacity;
  }

  const T& peek() const {
    return data[front];
  }

  bool empty() const {
    return front == rear;
  }

  ~Queue() {
    delete[] data;
  }
};
