"""The lab report: `content` says it in blocks, `writers` set those, and the rest asks for it."""
