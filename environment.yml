# The same environment as pyproject.toml, for conda, Binder and JupyterHub. A test compares them.
name: degenlearn
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.11
  - ipywidgets>=8.1
  - jupyterlab>=4.4
  - matplotlib>=3.10
  - nbconvert>=7.16
  - nbval>=0.11
  - networkx>=3.6
  - numpy>=2.2
  - pillow>=10
  - scipy>=1.15
  - tqdm>=4.66
  - pip
  - pip:
      - latex2mathml>=3.77
      - --editable .
