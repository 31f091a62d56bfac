package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestOnlyTheFlagAndItsVariableChooseTheLocale(t *testing.T) {
	t.Setenv("LANG", "zh_CN.UTF-8")
	t.Setenv("LC_ALL", "zh_CN.UTF-8")
	const english, chinese = "trace takes one script", "trace 需要一个脚本"
	for _, c := range []struct{ variable, args, complaint string }{
		{"", "trace", english},
		{"", "trace -locale zh", chinese},
		{"", "trace --locale=zh_CN", chinese},
		{"zh", "trace", chinese},
		{"zh", "trace -locale en", english},
		{"", "trace -locale tlh -", `there is no locale "tlh". The locales are en`},
		{"tlh", "trace -", `there is no locale "tlh".`},
		{"", "trace -locale", "flag needs an argument: -locale"},
	} {
		t.Setenv(localeVariable, c.variable)
		if status, _, complaint := command(t, "", strings.Fields(c.args)...); status != exitBadInput || !strings.Contains(complaint, c.complaint) {
			t.Errorf("%+v: status %d, complaint %q", c, status, complaint)
		}
	}
}

func TestEachLineOfHelpIsTranslated(t *testing.T) {
	chinese := regexp.MustCompile(`\p{Han}`)
	for _, name := range []string{"", "trace", "export", "check", "grade", "lti-key", "lti-invite", "health"} {
		status, out, _ := command(t, "", strings.Fields(name+" -help -locale zh")...)
		if status != exitOK || !strings.Contains(out, "  -locale LOCALE\n") || strings.Contains(out, "default") {
			t.Errorf("%s: status %d: %s", name, status, out)
		}
		for line := range strings.Lines(out) {
			if line != "\n" && !strings.HasPrefix(line, "  -") && !chinese.MatchString(line) {
				t.Errorf("%s: %q", name, line)
			}
		}
	}
}

// This also holds the messages that stand for the complaints of packages flag and ff to what those really say.
func TestMistakesInTheFlagsAreTranslated(t *testing.T) {
	t.Setenv(localeVariable, "zh")
	for args, want := range map[string]string{
		"chek":                          `没有 "chek" 这个命令。`,
		"-adr :1":                       "没有 -adr 这个选项。",
		"-zzzzzz":                       "没有 -zzzzzz 这个选项；用 -help",
		"-workers":                      "选项 -workers 需要一个值",
		"---workers":                    "选项的写法有误：---workers",
		"-workers many":                 `选项 -workers 的值 "many" 无效：无法解析`,
		"-workers 99999999999999999999": "无效：超出取值范围",
		"check -json=perhaps":           `选项 -json 的布尔值 "perhaps" 无效：无法解析`,
		"-frame-ancestors a;b":          `无效："a;b" 不是形如`,
		"-lti-key ../../go.mod -lti-platforms x -base-url https://example.edu": "-lti-key：LTI 密钥",
	} {
		if status, _, complaint := command(t, "", strings.Fields(args)...); status != exitBadInput || !strings.Contains(complaint, want) {
			t.Errorf("%s: status %d, complaint %q", args, status, complaint)
		}
	}
	t.Setenv("QUEUELAB_WORKERS", "many")
	if _, _, complaint := command(t, ""); complaint != `queuelab: 无法用环境变量 "QUEUELAB_WORKERS" 设置选项 "workers"：无法解析`+"\n" {
		t.Errorf("a bad variable gives %q", complaint)
	}
}

func TestCommandsTranslateSentencesAndNothingThatProgramsRead(t *testing.T) {
	class := classFolder(t)
	for _, c := range []struct{ args, input, want string }{
		{"check -locale zh " + faultyFile, "", `stale-rear.c:13: error: use-after-free: .*释放.*\n.*:13: note: 出错的最短操作序列：enqueue 1, dequeue`},
		{"check -locale zh -base-url https://example.edu " + faultyFile, "", `note: 单步查看：https://example.edu/\?\S*&locale=zh\n`},
		{"check -locale zh -json " + faultyFile, "", `"verdict":"fails".*"kind":"use-after-free".*"says":"[^"]*释放`},
		{"check -locale zh -", twoEnqueues, `-: note: 请用 -enqueue NAME 指定，可选的有：alpha、beta`},
		{"trace -locale zh -", "enq 1", `"ops":\["enqueue 1"\].*结点`},
		{"trace -locale zh -", "enqeue 1", `^-:1:1: error: .*\p{Han}`},
		{"export -locale zh ops=enqueue+1", "", `队头`},
		{"export ops=enqueue+1&locale=zh", "", `队头`},
		{"export -locale zh ops=enqueue+1&locale=en", "", `^\P{Han}*<svg\P{Han}*$`},
		{"export ops=enqueue+1&at=5&locale=zh", "", `^queuelab: .*\p{Han}`},
		{"grade -locale zh " + class, "", `^fails  One: queue.cpp:\d+: .*（enqueue 1, dequeue）\nok     one: .*\nunread two.*\p{Han}.*\n学生：3 人。`},
		{"grade -locale zh -format json " + class, "", `"verdict":"fails".*"mistake":"never-freed".*"says":"[^"]*\p{Han}.*\n.*"tried":"[^"]*\p{Han}.*\n.*"reason":"[^"]*\p{Han}`},
		{"grade -locale zh -format junit " + class, "", `<failure type="leak" message="[^"]*\p{Han}[^>]*>出错的操作序列(?s:.*)<error type="unread" message="[^"]*\p{Han}`},
		{"grade -locale zh -format csv " + class, "", `Student,ID,Section,Queue\nPoints Possible,`},
		{"grade -locale zh -format gradescope " + class + "/one", "", `"status":"passed","output":"未发现错误。`},
		{"grade -locale zh -format html " + class, "", `<html lang="zh-CN">(?s:.*)<section id="never-freed"><h2>内存始终没有释放`},
	} {
		if _, out, complaint := command(t, c.input, strings.Fields(c.args)...); !regexp.MustCompile(c.want).MatchString(out + complaint) {
			t.Errorf("queuelab %s: want %s in %.900s", c.args, c.want, out+complaint)
		}
	}
}

func TestAStudentsPageIsInTheLocale(t *testing.T) {
	pages := t.TempDir()
	runGrade(t, "-locale", "zh", "-feedback", pages, classFolder(t))
	page, _ := os.ReadFile(filepath.Join(pages, "feedback-One.html"))
	if want := `<html lang="zh-CN">(?s:.*)<h1>作业反馈：One</h1>(?s:.*)<desc>你的队列`; !regexp.MustCompile(want).Match(page) {
		t.Errorf("want %s in %s", want, page)
	}
}
