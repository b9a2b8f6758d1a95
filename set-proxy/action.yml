# Generated from the input tables in src/ by "npm run generate". Do not edit.
name: http-tasks set-proxy
description: Sets or clears the web and SOCKS proxies for every later step of the job
branding:
  icon: globe
  color: blue
inputs:
  proxyHost:
    description: 'The web proxy: a host, host:port or URL. An empty value turns this proxy off. Leave the input out to keep the current setting. Default: `unchanged`.'
    required: false
    default: unchanged
  proxyPort:
    description: "The web proxy's port. Default: `80`."
    required: false
  socksProxyHost:
    description: 'The SOCKS proxy: a host, host:port or URL. An empty value turns this proxy off. Leave the input out to keep the current setting. Default: `unchanged`.'
    required: false
    default: unchanged
  socksProxyPort:
    description: "The SOCKS proxy's port. Default: `1080`."
    required: false
  socksVersion:
    description: 'The version of SOCKS: 4 or 5. Default: 4; 5 with `proxyUser`.'
    required: false
  proxyUser:
    description: The user for the proxies that this step sets.
    required: false
  proxyPassword:
    description: The password of `proxyUser`.
    required: false
  nonProxyHosts:
    description: 'Hosts to reach directly, separated by commas, lines or `|`. An empty value clears the list. Leave the input out to keep the current list. Default: `unchanged`.'
    required: false
    default: unchanged
runs:
  using: node24
  main: ../dist/set-proxy/index.js
