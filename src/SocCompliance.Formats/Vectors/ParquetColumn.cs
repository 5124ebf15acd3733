using Parquet;
using Parquet.Schema;

namespace SocCompliance.Formats.Vectors;

/// <summary>The cells of one plain column of a Parquet file.</summary>
internal static class ParquetColumn
{
    /// <summary>Null for a column of a type that no table of ours has a use for.</summary>
    public static async Task<object?[]?> ReadAsync(ParquetRowGroupReader group, DataField field)
    {
        Type type = field.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
        {
            string?[] texts = new string?[group.RowCount];
            await group.ReadAsync(field, texts.AsMemory()).ConfigureAwait(false);
            return texts;
        }

        if (type == typeof(byte[]) || type == typeof(ReadOnlyMemory<byte>))
        {
            byte[]?[] blobs = new byte[]?[group.RowCount];
            await group.ReadAsync(field, blobs.AsMemory()).ConfigureAwait(false);
            return blobs;
        }

        Task<object?[]>? values = Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => Values<bool>(group, field),
            TypeCode.SByte => Values<sbyte>(group, field),
            TypeCode.Byte => Values<byte>(group, field),
            TypeCode.Int16 => Values<short>(group, field),
            TypeCode.UInt16 => Values<ushort>(group, field),
            TypeCode.Int32 => Values<int>(group, field),
            TypeCode.UInt32 => Values<uint>(group, field),
            TypeCode.Int64 => Values<long>(group, field),
            TypeCode.UInt64 => Values<ulong>(group, field),
            TypeCode.Single => Values<float>(group, field),
            TypeCode.Double => Values<double>(group, field),
            TypeCode.Decimal => Values<decimal>(group, field),
            TypeCode.DateTime => Values<DateTime>(group, field),
            _ => null,
        };
        return values is null ? null : await values.ConfigureAwait(false);
    }

    private static async Task<object?[]> Values<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            await group.ReadAsync(field, optional.AsMemory()).ConfigureAwait(false);
            return Array.ConvertAll(optional, value => (object?)value);
        }

        var required = new T[group.RowCount];
        await group.ReadAsync(field, required.AsMemory()).ConfigureAwait(false);
        return Array.ConvertAll(required, value => (object?)value);
    }
}
