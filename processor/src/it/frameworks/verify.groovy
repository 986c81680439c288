def run = new ProcessBuilder(launcher, '-cp', 'target/classes', 'com.acme.Main')
assert run.directory(basedir).redirectErrorStream(true).start().text.readLines() == [
    'Login(user=ann) p',
    'Server[host=a, port=8080, tags=[x, y]]',
    'must be at least 1, got 0',
    'Pool[size=0]',
]
