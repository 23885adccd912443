// The protocol's rule that a server works only between `initialize` and `shutdown`.
import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver/node';

/** Outside that time it refuses requests, and drops every notification but `exit`. */
export function lifecycle(writer: MessageWriter): MessageStrategy {
  let phase: 'new' | 'serving' | 'shut down' = 'new';

  function refusalOf(method: string): ResponseMessage['error'] {
    if (phase === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' };
    if ((phase === 'new') === (method === 'initialize')) return undefined;
    return phase === 'new'
      ? { code: ErrorCodes.ServerNotInitialized, message: 'The first request must be `initialize`.' }
      : { code: ErrorCodes.InvalidRequest, message: 'The server has already been initialized.' };
  }

  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && phase !== 'serving' && message.method !== 'exit') return undefined;
      if (!Message.isRequest(message)) return next(message);
      const error = refusalOf(message.method);
      const response: ResponseMessage = { jsonrpc: message.jsonrpc, id: message.id, error };
      if (error) return writer.write(response);
      phase = message.method === 'shutdown' ? 'shut down' : 'serving';
      return next(message);
    },
  };
}
