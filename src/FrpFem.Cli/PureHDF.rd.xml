<!--
  PureHDF makes these generic methods by reflection, so NativeAOT must be told to compile them.
  They cover what Hdf5Writer and SweepFiles write: int and text attributes, and datasets of int, double and text.
-->
<Directives>
  <Application>
    <Assembly Name="PureHDF">
      <Type Name="PureHDF.H5NativeWriter">
        <Method Name="InternalEncodeDataset" Dynamic="Required All">
          <GenericArgument Name="System.Double[], System.Private.CoreLib" />
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalEncodeDataset" Dynamic="Required All">
          <GenericArgument Name="System.Int32[], System.Private.CoreLib" />
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalEncodeDataset" Dynamic="Required All">
          <GenericArgument Name="System.String, System.Private.CoreLib" />
          <GenericArgument Name="System.String, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalWriteDataset" Dynamic="Required All">
          <GenericArgument Name="System.Double[], System.Private.CoreLib" />
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalWriteDataset" Dynamic="Required All">
          <GenericArgument Name="System.String[], System.Private.CoreLib" />
          <GenericArgument Name="System.String, System.Private.CoreLib" />
        </Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.AttributeMessage">
        <Method Name="InternalCreate" Dynamic="Required All">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalCreate" Dynamic="Required All">
          <GenericArgument Name="System.String, System.Private.CoreLib" />
          <GenericArgument Name="System.String, System.Private.CoreLib" />
        </Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.DatatypeMessage">
        <Method Name="GetTypeInfoForTopLevelUnmanagedMemory" Dynamic="Required All">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="GetTypeInfoForTopLevelUnmanagedMemory" Dynamic="Required All">
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
      </Type>
      <Type Name="PureHDF.WriteUtils">
        <Method Name="EncodeUnmanagedElement" Dynamic="Required All">
          <GenericArgument Name="System.Byte, System.Private.CoreLib" />
        </Method>
        <Method Name="EncodeUnmanagedElement" Dynamic="Required All">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="EncodeUnmanagedElement" Dynamic="Required All">
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
      </Type>
    </Assembly>
    <Assembly Name="System.Private.CoreLib">
      <Type Name="System.Byte" MarshalStructure="Required All" />
      <Type Name="System.Int32" MarshalStructure="Required All" />
      <Type Name="System.Double" MarshalStructure="Required All" />
      <Type Name="System.Runtime.CompilerServices.RuntimeHelpers">
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required All">
          <GenericArgument Name="System.Byte, System.Private.CoreLib" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required All">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required All">
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences" Dynamic="Required All">
          <GenericArgument Name="System.String, System.Private.CoreLib" />
        </Method>
      </Type>
    </Assembly>
  </Application>
</Directives>
