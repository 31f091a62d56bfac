package lang

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryCaseIsToldFromItsTextAlone(t *testing.T) {
	for pattern, want := range map[string]string{"../../testdata/cases/*": "C++", "../queue/listings/*.cpp": "C++", "../../testdata/java/*": "Java"} {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if got := nameOf(strings.ReplaceAll(string(text), "#include", "//")); err != nil || got != want {
				t.Errorf("%s is taken for %s: %v", path, got, err)
			}
		}
		if len(paths) == 0 {
			t.Errorf("no %s", pattern)
		}
	}
}

func TestOtherLanguagesAreToldWhichAreRead(t *testing.T) {
	for name, text := range map[string]string{
		"Python":     "class Queue:\n    # it's a list\n    def __init__(self):\n        self.items = []\n    def enqueue(self, x):\n        self.items.append(x)\n",
		"C#":         "using System;\npublic class Queue<T> {\n  Node head = null;\n  public void Enqueue(T x) { this.head = new Node(x); }\n  public bool IsEmpty() { return head == null; }\n}",
		"JavaScript": "class Queue {\n  constructor() { this.head = null; }\n  enqueue(x) { let node = new Node(x); if (this.head === null) this.head = node; else this.tail.next = node; }\n}",
	} {
		if _, err := Load(text, ""); err == nil || err.Error() != "This looks like "+name+". queuelab reads C, C++ and Java." {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAnArraysTypeAloneTellsTheLanguage(t *testing.T) {
	for text, want := range map[string]string{
		"class Queue { int[] cells = new int[4]; }":                              "Java",
		"class Queue { int* cells = new int[4]; ~Queue() { delete[] cells; } };": "C++",
	} {
		if got := nameOf(text); got != want {
			t.Errorf("%s is taken for %s", text, got)
		}
	}
}
