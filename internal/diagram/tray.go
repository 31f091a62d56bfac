package diagram

import (
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var (
	trayOpens = newForm("<g class='out$' data-k='out{1}' data-from='n{2}' transform='translate(%d)'><rect y='%d' width='{3}' height='%d' rx='14'/>",
		trayLeft, boxTop+2, boxHeight-4)
	trayClasses = newClassList("faulty")
)

// placeTray shows what a dequeue hands out, before the front, from the moment that it has left the queue.
func (a *Artist) placeTray() {
	cursor, l := a.cursor, &a.layout
	item := cursor.Dequeued()
	if item == 0 {
		return
	}
	if fault := cursor.Fault(); fault != nil && fault.At.Op == cursor.At().Op && fault.Gave != 0 {
		item = fault.Gave
	} else if !cursor.Run().HasResult || l.contents.Holds(item) {
		return
	}
	l.Tray = Tray{Width: l.stage.trayWidth, Value: cursor.Lane().Text(trace.ElementOf(item)), Wrong: item != cursor.Dequeued(), item: item}
	for i := range l.Boxes {
		if box := &l.Boxes[i]; box.Kind == LiveNode && l.memory.Field(box.Nodes[0], trace.Data).Item() == item {
			l.Tray.from = box.Nodes[0]
		}
	}
}

func (l *Layout) putTray() {
	tray := &l.Tray
	l.put(trayOpens.with(int(tray.item), int(tray.from), tray.Width), trayClasses.of(tray.Wrong))
	l.putValue(tray.Value, tray.Width, false)
	l.put(captionText.with(tray.Width/2, captionBase, 0), l.word(wording.CaptionOut))
	l.put(groupEnds, "")
}
