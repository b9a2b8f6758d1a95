// Stands in for packages that `@actions/core` and `@actions/http-client` import at load, for calls
// that nothing here makes. `undici` would double the start-up time, `@actions/exec` loads
// `child_process`, and `tunnel` loads `assert`.
function refuse(): never {
  throw new Error('undici, tunnel and @actions/exec are not part of this bundle');
}

export {
  refuse as getExecOutput,
  refuse as httpOverHttp,
  refuse as httpOverHttps,
  refuse as httpsOverHttp,
  refuse as httpsOverHttps,
  refuse as ProxyAgent,
};
