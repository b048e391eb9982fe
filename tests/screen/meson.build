# These drive the real program in tmux, and so are skipped where there is none.
foreach name : [
  'browsing',
  'display',
  'editing',
  'keys',
  'orientation',
  'recall',
  'scrolling',
  'searching',
  'survival',
  'terminals',
  'whole',
]
  test(
    'screen ' + name,
    python,
    args: files('screen_' + name + '.py'),
    env: test_env,
    depends: test_needs,
    suite: 'screen',
    timeout: 1800,
  )
endforeach
