// Code compiled from a V8 cache cannot call import() itself.
module.exports = (specifier) => import(specifier)
