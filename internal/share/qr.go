package share

import (
	"fmt"
	"strings"

	qr "github.com/piglig/go-qr"
)

// QRQuietZone is the blank border, in modules, that scanners need.
const QRQuietZone = 4

// QR is a QR code as an SVG path, one unit to a module.
type QR struct {
	Size int // with the quiet zone
	Path string
}

// QR returns the link as a QR code, or nil if it is too long for one.
func (k Kit) QR() *QR {
	// The lowest level has the largest modules, and a projected code is never smudged.
	code, err := qr.EncodeText(k.Link(), qr.Low)
	if err != nil {
		return nil
	}
	var path strings.Builder
	for y := range code.Size() {
		for x := 0; x < code.Size(); x++ {
			start := x
			for code.Module(x, y) {
				x++
			}
			if x > start {
				fmt.Fprintf(&path, "M%d %dh%dv1H%[1]dz", start+QRQuietZone, y+QRQuietZone, x-start)
			}
		}
	}
	return &QR{code.Size() + 2*QRQuietZone, path.String()}
}
