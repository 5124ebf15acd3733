name: Gold Standard SOC Model Requirements and Guidelines
version: "1.0"
notes:
  - The check stops at the total uncertainty (TU). The deduction that follows from it is in the SOC Framework Methodology, and is not checked.
