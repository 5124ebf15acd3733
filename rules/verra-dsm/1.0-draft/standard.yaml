name: Verra CN0137 digital soil mapping tool
version: 1.0-draft
notes:
  - These rules follow the consultation draft CN0137. Its final form, VT0014, has been in force since 26 August 2025, may differ, and is not checked.
  - The deduction is indicative. The applied methodology sets the real one, and may ask for more.
