package message

import "slices"

// Key stands for a message within one run of the program. Only its id may be stored. The zero Key says nothing.
type Key uint16

// Definition is a message in English, with gaps {1} to {9} that a translation may reorder, and code between backticks.
type Definition struct {
	ID, English string
	// EnglishPlural is set for a message whose form depends on the number that fills its first gap.
	EnglishPlural string
}

var (
	definitions = []Definition{{}}
	keys        = map[string]Key{}
	bare        = []Sentence{""} // by key: the message with no fills, which then costs no allocation
)

// A key is written as two digits of this base, from the space on, so that neither is a mark.
const keyBase, keyBytes = 95, 2

// Define adds a message. It is for package-level variables, as nothing guards the list.
func Define(definition Definition) Key {
	key := Key(len(definitions))
	if _, taken := keys[definition.ID]; taken || key == keyBase*keyBase {
		panic("there is no key for the message " + definition.ID)
	}
	definitions, keys[definition.ID] = append(definitions, definition), key
	bare = append(bare, Sentence(key.Append(nil)))
	return key
}

// Definitions returns every message.
func Definitions() []Definition { return slices.Clone(definitions[1:]) }

// Find returns the key of a message's id, or zero.
func Find(id string) Key { return keys[id] }

// ID returns the message's name in the catalogues.
func (k Key) ID() string { return definitions[k].ID }

// Append adds the message with its gaps filled to the bytes of a Sentence.
func (k Key) Append(sentence []byte, fills ...Sentence) []byte {
	sentence = append(sentence, opens, ' '+byte(k/keyBase), ' '+byte(k%keyBase))
	for _, fill := range fills {
		sentence = append(append(sentence, nextFill), fill...)
	}
	return append(sentence, closes)
}

// With returns the message with its gaps filled.
func (k Key) With(fills ...Sentence) Sentence {
	if len(fills) == 0 {
		return bare[k]
	}
	var room [192]byte
	return Sentence(k.Append(room[:0], fills...))
}

const mostFills = 9

// cutMessage reads the message that s begins with, after its opening mark. Of one that was cut short it takes what is there.
func cutMessage(s Sentence, fills *[mostFills]Sentence) (key Key, rest Sentence) {
	if len(s) < keyBytes {
		return 0, ""
	}
	if key = Key(s[0]-' ')*keyBase + Key(s[1]-' '); int(key) >= len(definitions) {
		key = 0
	}
	depth, count, start := 0, 0, 0
	for i := keyBytes; i < len(s); i++ {
		switch char := s[i]; {
		case char > closes || char < opens:
		case char == opens:
			depth++
		case depth > 0:
			if char == closes {
				depth--
			}
		default:
			if count > 0 && count <= mostFills {
				fills[count-1] = s[start:i]
			}
			if count, start = count+1, i+1; char == closes {
				return key, s[start:]
			}
		}
	}
	return key, ""
}
