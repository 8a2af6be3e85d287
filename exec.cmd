@rem npm scripts start with `exec`, or sh would keep signals from Node. Windows has no such word.
@%*
