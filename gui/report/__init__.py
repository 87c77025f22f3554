"""Makes lab reports. `content` says what is in one, and `writers` turn that into a file."""
