"""Everything that draws: widgets, the matplotlib painter and export."""
