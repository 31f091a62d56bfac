package lex

// Statements splits the inside of a block into its statements without parsing them, so they may hold anything.
// A case's label counts as one.
func Statements(tokens []Token) (statements [][]Token) {
	for len(tokens) > 0 {
		length := statementLength(tokens)
		statements, tokens = append(statements, tokens[:length:length]), tokens[length:]
	}
	return statements
}

// Controlled splits a statement such as `if (head) body else other` after the brackets of its head, and after its body.
func Controlled(statement []Token) (head, body, rest []Token) {
	end := headLength(statement)
	length := statementLength(statement[end:])
	return statement[:end], statement[end : end+length], statement[end+length:]
}

// Inside returns a block without its braces, and any other statement as it is.
func Inside(statement []Token) []Token {
	if len(statement) >= len("{}") && statement[0].Is("{") {
		return statement[1 : len(statement)-1]
	}
	return statement
}

func headLength(tokens []Token) int {
	if len(tokens) < 2 || !tokens[1].Is("(") {
		return min(1, len(tokens))
	}
	return 2 + through(tokens[2:], ")")
}

// through returns the length up to and with an operator outside brackets, or the whole length.
func through(tokens []Token, operator string) int {
	if i := IndexOutsideBrackets(tokens, operator); i >= 0 {
		return i + 1
	}
	return len(tokens)
}

// statementLength counts the ifs that an else may yet follow, and the dos that await their while, in place of recursion.
func statementLength(tokens []Token) (length int) {
	var open []string
	for length < len(tokens) {
		switch rest := tokens[length:]; rest[0].Text {
		case "if", "do", "try":
			open, length = append(open, rest[0].Text), length+1
			if rest[0].Is("if") {
				length += headLength(rest) - 1
			}
			continue
		case "while", "for", "switch":
			length += headLength(rest)
			continue
		case "{":
			length += 1 + through(rest[1:], "}")
		case "case", "default":
			length += through(rest, ":")
		default:
			length += through(rest, ";")
		}
		goesOn := false
		for ; len(open) > 0 && !goesOn && length < len(tokens); open = open[:len(open)-1] {
			switch keyword, rest := open[len(open)-1], tokens[length:]; {
			case keyword == "do":
				length += through(rest, ";")
			case keyword == "if" && rest[0].Is("else"):
				length, goesOn = length+1, true
			case keyword == "try" && rest[0].Is("catch"):
				open, length, goesOn = append(open, keyword), length+headLength(rest), true
			}
		}
		if !goesOn {
			break
		}
	}
	return length
}
