class Client { send(data) {} }
module.exports = Object.assign(Client, { Client, default: Client })
