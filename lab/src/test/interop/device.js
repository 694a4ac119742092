// A relay interlocking's I/O unit, served by a Modbus implementation that shares no code with the gateway.
// Its addresses are those of line/addresses/loop.csv, and it rejects every other.
//
//   node device.js PORT
//
// A line "register ADDRESS VALUE" on standard input sets a holding register. It prints "ready", then each coil that is
// written, and ends when its input does.
import { createInterface } from 'node:readline';
import modbus from 'modbus-serial';

const UNIT = 17;
const ILLEGAL_ADDRESS = 2;
const SIGNAL_OPEN = 210;
const SET_ROUTE = 900;
const SIGNAL_STOP = 907;

const inputs = new Map([
  [200, true],
  [201, false],
  [SIGNAL_OPEN, false],
]);
const coils = new Map([
  [SET_ROUTE, false],
  [SIGNAL_STOP, false],
]);
const holdingRegisters = new Map([[40, 0x8001]]);
const inputRegisters = new Map([[7, 40000]]);

function read(table, address) {
  if (!table.has(address)) {
    throw { modbusErrorCode: ILLEGAL_ADDRESS };
  }
  return table.get(address);
}

const server = new modbus.ServerTCP(
  {
    getDiscreteInput: (address) => read(inputs, address),
    getCoil: (address) => read(coils, address),
    getHoldingRegister: (address) => read(holdingRegisters, address),
    getInputRegister: (address) => read(inputRegisters, address),
    setCoil: (address, on) => {
      if (on && !read(coils, address)) {
        inputs.set(SIGNAL_OPEN, address === SET_ROUTE);
      }
      coils.set(address, on);
      console.log(`coil ${address} ${on ? 'on' : 'off'}`);
    },
  },
  { host: '127.0.0.1', port: Number(process.argv[2]), unitID: UNIT },
);
server.on('initialized', () => console.log('ready'));

for await (const line of createInterface({ input: process.stdin })) {
  const [, address, value] = line.split(' ');
  holdingRegisters.set(Number(address), Number(value));
}
process.exit();
