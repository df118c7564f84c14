"""The learner acts: driven tasks, counterexample search and exercises."""
