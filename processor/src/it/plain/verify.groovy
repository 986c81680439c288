import java.util.zip.ZipFile

// The manual quotes this POM, so it spells out the version, which must be the one being built.
assert new File(basedir, 'pom.xml').text.count("<version>$version</version>") == 2

// The program runs with no optgen jar.
def run = new ProcessBuilder(launcher, '-cp', 'target/classes', 'com.acme.Main')
assert run.directory(basedir).redirectErrorStream(true).start().text.trim() ==
    'Server[host=localhost, port=9090]'

// What was installed is fit to publish.
def installed = { name, end ->
  new File(localRepositoryPath, "dev/optgen/$name/$version/$name-$version$end")
}
for (name in ['optgen-annotations', 'optgen-processor']) {
  def dependencies = installed(name, '.pom').text.findAll(/(?s)<dependency>.*?<\/dependency>/)
  assert dependencies.every { it =~ /<scope>(provided|test)</ }
}
assert installed('optgen-processor', '-sources.jar').isFile()
assert installed('optgen-processor', '-javadoc.jar').isFile()
new ZipFile(installed('optgen-processor', '.jar')).withCloseable { jar ->
  def names = jar.entries().collect { it.name }
  assert names.findAll { it.endsWith('.class') && !it.startsWith('dev/optgen/') } == []
  assert 'dev/optgen/Options.class' in names
  for (library in ['commonmark', 'javapoet', 'jsoup']) {
    assert "META-INF/licenses/${library}.txt".toString() in names
  }
}

// Its Javadoc has no page for what only generated code calls.
new ZipFile("$annotationsTarget/optgen-annotations-$version-javadoc.jar".toString()).withCloseable { jar ->
  def pages = jar.entries().collect { it.name }.findAll { it =~ /dev\/optgen\/text\/(.*\/)?[A-Z]/ }
  assert pages.collect { (it =~ /\/([A-Z]\w*)/)[0][1] }.toSet() ==
      ['Input', 'Outline', 'Placed', 'Schema'].toSet()
}
