/** A vitest reporter that fails the run if a test was skipped, since a skipped test checks nothing. */
export default class NoSkips {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      console.error(`error: "${test.fullName}" in ${test.module.moduleId} was skipped. In CI every test must run.`);
      process.exitCode = 1;
    }
  }
}
