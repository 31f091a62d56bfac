package scenario

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

func TestChineseOperations(t *testing.T) {
	for want, scripts := range map[string][]string{
		"+1|+2|-": {
			"入队 1, 入队 2, 出队", "入队1，入队2，出队", "入队 1、2；出队。", "入队1。入队2。出队。", "入队（1）\n进队(Q, 2)\n出队列()", "入队：1 2\r\n出队",
			"1. 入队 1\n2. 入队 2\n3. 出队", "- 入队 1\n- 入队 2\n- 出队", "enqueue 1..2; 出队", "入队 1..2, dequeue", "入队列1..2，出队",
		},
		"+a|-|-|-":               {"入队a，出队3次", "入队 a；出队 3 次", "入队 a, 出队 x3", "入队a，出队×3"},
		"-!":                     {"出队!", "出队！"},
		"+张三|+李四|-":              {"入队 张三，李四，出队", "入队张三、李四。出队"},
		"+出队|+3次|+出队员":           {"入队 出队，入队 3次，入队 “出队员”"},
		"^1|front|empty|destroy": {"队头插入 1，取队头，判空，销毁"},
		// As the first release read them.
		"+出队|+入队1": {"enqueue 出队,enqueue 入队1", "enqueue 出队 入队1"},
		"+1|+出队":   {"enqueue 1, 出队"},
		"+销毁。|-":   {"enqueue 销毁。,dequeue"},
	} {
		for _, text := range scripts {
			if script, err := ParseScript(text); err != nil || brief(script.Ops) != want {
				t.Errorf("%q gives %s, %v; want %s", text, brief(script.Ops), err, want)
			}
		}
	}
}

func TestAChineseOperationThatIsReadAsAValueGetsANote(t *testing.T) {
	script, _ := ParseScript("enqueue 1, 出队")
	if want := wording.ScriptChineseAsValue.With(wording.Quoted("出队")); len(script.Notes) != 1 || script.Notes[0] != want {
		t.Errorf("the notes are %q", script.Notes)
	}
}

func TestAMistakeAmongChineseOperationsIsPlacedAndMended(t *testing.T) {
	_, err := ParseScript("入队1\n入队2 出队")
	found := problem.As(err)
	if found == nil || found.Line != 2 || found.Column != 5 || found.Fix != "入队1\n入队2, 出队" {
		t.Fatalf("got %+v", found)
	}
	chinese, _ := wording.FindLocale("zh")
	if says := found.Sentence().Plain(chinese); !strings.HasPrefix(says, "第 2 行第 5 列：要把 \"出队\" 当作操作") {
		t.Errorf("it says %q", says)
	}
}

func TestAScriptInGBKIsReadIfItsOperationsProveTheEncoding(t *testing.T) {
	for text, proves := range map[string]bool{"入队 张三\n出队\n": true, "入队1\n": true, "enqueue 张三\n": false} {
		saved, _ := simplifiedchinese.GBK.NewEncoder().Bytes([]byte(text))
		if got, err := DecodeScript(saved); proves != (err == nil) || proves && got != text {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}
