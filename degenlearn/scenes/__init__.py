"""From events to frames: plain data that says what to draw and what to say."""
