package wording

// What an operator is told by the health command.
var (
	HealthArgument = say("health-argument", "health takes no argument; give the address with -addr")
	HealthAddress  = say("health-address", "the -addr {1} is not HOST:PORT")
	HealthSilent   = say("health-silent", "no server answers at {1}: {2}")
	HealthStatus   = say("health-status", "the server at {1} answers /healthz with status {2}")
)
