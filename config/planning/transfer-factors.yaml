# The published cases of de Vries 2026, Tables 6.3 and 6.4.
name: Transfer factors
target: {beta: 4.0}
cases:
  - {mode: bending, components: 2, tested: 1}
  - {mode: bending, components: 5, tested: 1}
  - {mode: bending, components: 5, tested: 2}
  - {mode: bending, components: 10, tested: 1}
  - {mode: bending, components: 10, tested: 5}
  - {mode: bending, components: 20, tested: 8}
  - {mode: shear, components: 2, tested: 1}
  - {mode: shear, components: 5, tested: 1}
  - {mode: shear, components: 5, tested: 2}
  - {mode: shear, components: 10, tested: 1}
  - {mode: shear, components: 10, tested: 5}
  - {mode: shear, components: 20, tested: 8}
