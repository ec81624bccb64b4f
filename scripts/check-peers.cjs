// The build puts this ahead of every import of @bento/core in the other packages. It cannot live in
// core, since its first job is to say that core is missing.

function installedVersion(name) {
  try {
    return require(`${name}/package.json`).version;
  } catch {
    return undefined;
  }
}

function isOlder(version, needed) {
  const parts = version.split(".").map((part) => Number.parseInt(part, 10));
  const differences = needed.split(".").map((part, place) => parts[place] - Number(part));
  return differences.find((difference) => difference !== 0) < 0;
}

function problemWith({ name, version }, peer, range) {
  const found = installedVersion(peer);
  if (peer === "@bento/core") {
    if (found === version) return undefined;
    return (
      `${name} needs @bento/core ${version}, ${found ? `but ${found} is installed` : "which is not installed"}.\n` +
      "Install the two together, from the same release:\n" +
      `  npm install --save-dev ./bento-core-${version}.tgz ./${name.slice(1).replace("/", "-")}-${version}.tgz`
    );
  }
  const needed = /^>=([\d.]+)$/.exec(range)?.[1];
  if (!found || !needed || !isOlder(found, needed)) return undefined;
  return (
    `${name} needs ${peer} ${needed} or later, but ${found} is installed.\n` +
    `Upgrade it: npm install --save-dev ${peer}@latest`
  );
}

module.exports = function checkPeers(manifest) {
  for (const [peer, range] of Object.entries(manifest.peerDependencies)) {
    const problem = problemWith(manifest, peer, range);
    if (!problem) continue;
    const code = installedVersion(peer) ? "UnsupportedVersion" : "PackageMissing";
    throw Object.assign(new Error(`[bento] ${problem}`), { name: "BentoError", code });
  }
};
