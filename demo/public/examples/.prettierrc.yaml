# The demo shows these files as they are, so their lines are broken by hand to fit a card.
requirePragma: true
