"""Makes the Windows installer."""
