// Applies the manual's recipes, which lie in the working folder, and prints what Gradle made of them.
import org.gradle.testfixtures.ProjectBuilder

def applied = { String script ->
    def project = ProjectBuilder.builder()
        .withProjectDir(new File('.').canonicalFile)
        .withGradleUserHomeDir(new File(args[0]))
        .build()
    project.apply from: script
    project
}

def project = applied('task.gradle')
println "check runs ${project.check.taskDependencies.getDependencies(project.check)*.name}"
def report = new ByteArrayOutputStream()
project.tasks.proxylint.standardOutput = report
try {
    project.tasks.proxylint.exec()
} catch (Exception e) {
    println e.message
}
println report
println "checkstyle: ${applied('checkstyle.gradle').configurations.checkstyle.files*.name}"
println "spotbugs: ${applied('spotbugs.gradle').configurations.spotbugsPlugins.files*.name}"
System.exit(0)
