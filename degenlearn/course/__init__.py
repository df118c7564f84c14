"""The course around the library: finding, opening, refreshing and publishing the lessons."""
