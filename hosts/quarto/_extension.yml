title: bezier-elements
author: bezier-elements
version: VERSION
quarto-required: '>=1.6.0'
contributes:
  filters:
    - path: bezier-elements.lua
      at: pre-ast
