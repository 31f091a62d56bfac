package wording

// What an operator is told by the health command.
const (
	HealthArgument Phrase = "health takes no argument; give the address with -addr"
	HealthAddress  Phrase = "the -addr {1} is not HOST:PORT"
	HealthSilent   Phrase = "no server answers at {1}: {2}"
	HealthStatus   Phrase = "the server at {1} answers /healthz with status {2}"
)
