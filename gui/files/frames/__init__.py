"""Records a run frame by frame, as slides or as an animated GIF."""
